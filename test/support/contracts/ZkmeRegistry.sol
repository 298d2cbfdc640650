// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.0;

/// A stand-in with the interface of zkMe's DID registry. Anyone may write any record.
contract ZkmeRegistry {
    mapping(address => string) private documents;

    function createDID(address id, string calldata document) external {
        documents[id] = document;
    }

    function updateDIDDoc(address id, string calldata document) external {
        documents[id] = document;
    }

    function deleteDIDDoc(address id) external {
        delete documents[id];
    }

    function getDIDDoc(address id) external view returns (string memory) {
        return documents[id];
    }
}
