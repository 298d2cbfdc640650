// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

/// @title For each account, a list of audit checkpoints that only grows
/// @notice It has no owner. Anchors are state and not events, so any node gives all of them,
/// however old, with no archive and no search through logs.
contract AuditAnchors {
    struct Anchor {
        bytes32 root;
        uint64 size;
        uint64 time;
    }

    mapping(address account => Anchor[]) private lists;

    function anchor(uint64 size, bytes32 root) external {
        lists[msg.sender].push(Anchor(root, size, uint64(block.timestamp)));
    }

    /// @return total The length of the account's list.
    /// @return page Up to `limit` of its anchors, after the first `skip`.
    function anchorsOf(address account, uint256 skip, uint256 limit)
        external
        view
        returns (uint256 total, Anchor[] memory page)
    {
        Anchor[] storage list = lists[account];
        total = list.length;
        uint256 left = total > skip ? total - skip : 0;
        page = new Anchor[](left < limit ? left : limit);
        for (uint256 i = 0; i < page.length; i++) {
            page[i] = list[skip + i];
        }
    }
}
