// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.20;

import {GatewayPermit} from "../../../contracts/GatewayPermit.sol";

contract Shop is GatewayPermit {
    uint256 public price = 2_500_000; // $2.50
    address public immutable owner = msg.sender;
    mapping(address => uint256) public tickets;

    constructor(address signer) GatewayPermit(signer) {}

    function buy(address holder, uint256 count) external permitted("buy", count * price) {
        tickets[holder] += count;
    }

    function changeSigner(address signer) external {
        require(msg.sender == owner, "not the owner");
        _setPermitSigner(signer);
    }
}
