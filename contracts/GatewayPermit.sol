// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.20;

/// @title Lets a function run only with a permit from a trust-gateway
/// @notice The caller appends the permit to an ordinary call: `call data || abi.encode(Permit)`.
/// The permit holds the hash of all that comes before it, so no argument can be left unsigned.
abstract contract GatewayPermit {
    struct Permit {
        address caller;
        bytes32 actionHash;
        bytes32 callDataHash;
        uint256 maxMicroUsd;
        bytes16 nonce;
        uint256 deadline;
        bytes32 r;
        bytes32 s;
        uint8 v;
    }

    uint256 private constant PERMIT_BYTES = 9 * 32;
    uint256 private constant SELECTOR_BYTES = 4;

    bytes32 private constant DOMAIN_TYPE =
        keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
    bytes32 private constant PERMIT_TYPE = keccak256(
        "GatewayPermit(address caller,string action,bytes32 callDataHash,uint256 maxMicroUsd,bytes16 nonce,uint256 deadline)"
    );

    /// @dev Half the order of secp256k1. Each signature has a twin with `s` above it (EIP-2).
    uint256 private constant MAX_S = 0x7FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF5D576E7357A4501DDFE92F46681B20A0;

    address public permitSigner;
    mapping(bytes16 nonce => bool) public isPermitUsed;

    event PermitSignerChanged(address indexed signer);
    /// @param nonce The `decision_id` of the permit's record in the gateway's audit log.
    event PermitUsed(bytes16 indexed nonce, address indexed caller, uint256 microUsd);

    error PermitMissing();
    error PermitSignatureMalformed();
    /// @notice It was altered, signed by another, or made for another chain or contract.
    error PermitNotSigned();
    error PermitForOtherCaller();
    error PermitForOtherAction();
    error PermitForOtherCallData();
    error PermitExceeded(uint256 microUsd, uint256 maxMicroUsd);
    error PermitExpired();
    error PermitAlreadyUsed();
    error PermitSignerIsZero();

    constructor(address signer) {
        _setPermitSigner(signer);
    }

    /// @param action Its name in the gateway's policy, in lower case.
    /// @param microUsd What this call really costs, in millionths of a dollar.
    modifier permitted(string memory action, uint256 microUsd) {
        _usePermit(action, microUsd);
        _;
    }

    /// @dev For a function that has to work out its cost first.
    function _usePermit(string memory action, uint256 microUsd) internal {
        if (msg.data.length < SELECTOR_BYTES + PERMIT_BYTES) revert PermitMissing();
        uint256 callEnd = msg.data.length - PERMIT_BYTES;
        Permit memory permit = abi.decode(msg.data[callEnd:], (Permit));

        if (_signerOf(permit) != permitSigner) revert PermitNotSigned();
        if (permit.caller != msg.sender) revert PermitForOtherCaller();
        if (permit.actionHash != keccak256(bytes(action))) revert PermitForOtherAction();
        if (permit.callDataHash != keccak256(msg.data[:callEnd])) revert PermitForOtherCallData();
        if (microUsd > permit.maxMicroUsd) revert PermitExceeded(microUsd, permit.maxMicroUsd);
        if (block.timestamp >= permit.deadline) revert PermitExpired();
        if (isPermitUsed[permit.nonce]) revert PermitAlreadyUsed();

        isPermitUsed[permit.nonce] = true;
        emit PermitUsed(permit.nonce, msg.sender, microUsd);
    }

    /// @dev Ends every permit of the former signer. Expose it behind your own access control.
    function _setPermitSigner(address signer) internal {
        if (signer == address(0)) revert PermitSignerIsZero();
        permitSigner = signer;
        emit PermitSignerChanged(signer);
    }

    function _signerOf(Permit memory permit) private view returns (address signer) {
        if (uint256(permit.s) > MAX_S) revert PermitSignatureMalformed();
        signer = ecrecover(_digestOf(permit), permit.v, permit.r, permit.s);
        if (signer == address(0)) revert PermitSignatureMalformed();
    }

    function _digestOf(Permit memory permit) private view returns (bytes32) {
        // Never cached, so that after a fork a permit holds only on the chain that it names.
        bytes32 domain = keccak256(
            abi.encode(DOMAIN_TYPE, keccak256("trust-gateway"), keccak256("1"), block.chainid, address(this))
        );
        bytes32 message = keccak256(
            abi.encode(
                PERMIT_TYPE,
                permit.caller,
                permit.actionHash,
                permit.callDataHash,
                permit.maxMicroUsd,
                permit.nonce,
                permit.deadline
            )
        );
        return keccak256(abi.encodePacked("\x19\x01", domain, message));
    }
}
