// SPDX-License-Identifier: Apache-2.0
// Stand-ins for the three ERC-8004 registries, written from their signatures. For tests only.
pragma solidity ^0.8.24;

contract IdentityRegistry {
    error ERC721NonexistentToken(uint256 tokenId);
    event Registered(uint256 indexed agentId, string agentURI, address indexed owner);

    uint256 private next;
    mapping(uint256 => address) private owners;
    mapping(uint256 => address) public getAgentWallet;
    mapping(uint256 => string) public tokenURI;
    mapping(address => mapping(address => bool)) public isApprovedForAll;

    function register(string calldata agentURI) external returns (uint256 agentId) {
        agentId = next++;
        owners[agentId] = msg.sender;
        getAgentWallet[agentId] = msg.sender;
        tokenURI[agentId] = agentURI;
        emit Registered(agentId, agentURI, msg.sender);
    }

    function ownerOf(uint256 agentId) public view returns (address owner) {
        owner = owners[agentId];
        if (owner == address(0)) revert ERC721NonexistentToken(agentId);
    }

    function isAuthorizedOrOwner(address spender, uint256 agentId) public view returns (bool) {
        address owner = ownerOf(agentId);
        return spender == owner || isApprovedForAll[owner][spender];
    }

    function setApprovalForAll(address operator, bool approved) external {
        isApprovedForAll[msg.sender][operator] = approved;
    }

    function transferFrom(address from, address to, uint256 agentId) external {
        require(from == ownerOf(agentId) && isAuthorizedOrOwner(msg.sender, agentId), "Not authorized");
        owners[agentId] = to;
        delete getAgentWallet[agentId];
    }

    /// The real one also checks the new wallet's signature. The gateway never calls it.
    function setAgentWallet(uint256 agentId, address newWallet, uint256, bytes calldata) external {
        require(isAuthorizedOrOwner(msg.sender, agentId), "Not authorized");
        getAgentWallet[agentId] = newWallet;
    }
}

function matches(string memory filter, string memory tag) pure returns (bool) {
    return bytes(filter).length == 0 || keccak256(bytes(filter)) == keccak256(bytes(tag));
}

contract ReputationRegistry {
    struct Entry {
        address client;
        uint64 index;
        int128 value;
        uint8 decimals;
        bool isRevoked;
        string tag1;
        string tag2;
    }

    event NewFeedback(
        uint256 indexed agentId,
        address indexed clientAddress,
        uint64 feedbackIndex,
        int128 value,
        uint8 valueDecimals,
        string indexed indexedTag1,
        string tag1,
        string tag2,
        string endpoint,
        string feedbackURI,
        bytes32 feedbackHash
    );

    IdentityRegistry public immutable getIdentityRegistry;
    mapping(uint256 => address[]) private raters;
    mapping(uint256 => mapping(address => Entry[])) private entries;

    constructor(IdentityRegistry identity) {
        getIdentityRegistry = identity;
    }

    function giveFeedback(
        uint256 agentId,
        int128 value,
        uint8 valueDecimals,
        string memory tag1,
        string memory tag2,
        string memory endpoint,
        string memory feedbackURI,
        bytes32 feedbackHash
    ) external {
        require(valueDecimals <= 18 && value >= -1e38 && value <= 1e38, "bad value");
        require(!getIdentityRegistry.isAuthorizedOrOwner(msg.sender, agentId), "Self-feedback not allowed");
        Entry[] storage own = entries[agentId][msg.sender];
        if (own.length == 0) raters[agentId].push(msg.sender);
        uint64 index = uint64(own.length + 1);
        own.push(Entry(msg.sender, index, value, valueDecimals, false, tag1, tag2));
        emit NewFeedback(
            agentId, msg.sender, index, value, valueDecimals, tag1, tag1, tag2, endpoint, feedbackURI, feedbackHash
        );
    }

    function revokeFeedback(uint256 agentId, uint64 feedbackIndex) external {
        entries[agentId][msg.sender][feedbackIndex - 1].isRevoked = true;
    }

    function getSummary(uint256 agentId, address[] memory clientAddresses, string memory tag1, string memory tag2)
        external
        view
        returns (uint64 count, int128 summaryValue, uint8 summaryValueDecimals)
    {
        require(clientAddresses.length > 0, "clientAddresses required");
        Entry[] memory found = select(agentId, clientAddresses, tag1, tag2, false);
        if (found.length == 0) return (0, 0, 0);

        int256 sum;
        uint256[19] memory uses;
        for (uint256 i; i < found.length; i++) {
            sum += found[i].value * int256(10 ** (18 - uint256(found[i].decimals)));
            uses[found[i].decimals]++;
        }
        for (uint8 decimals; decimals <= 18; decimals++) {
            if (uses[decimals] > uses[summaryValueDecimals]) summaryValueDecimals = decimals;
        }
        count = uint64(found.length);
        summaryValue = int128(sum / int256(found.length) / int256(10 ** (18 - uint256(summaryValueDecimals))));
    }

    function readAllFeedback(
        uint256 agentId,
        address[] memory clientAddresses,
        string memory tag1,
        string memory tag2,
        bool includeRevoked
    )
        external
        view
        returns (
            address[] memory clients,
            uint64[] memory feedbackIndexes,
            int128[] memory values,
            uint8[] memory valueDecimals,
            string[] memory tag1s,
            string[] memory tag2s,
            bool[] memory revokedStatuses
        )
    {
        if (clientAddresses.length == 0) clientAddresses = raters[agentId];
        Entry[] memory found = select(agentId, clientAddresses, tag1, tag2, includeRevoked);
        clients = new address[](found.length);
        feedbackIndexes = new uint64[](found.length);
        values = new int128[](found.length);
        valueDecimals = new uint8[](found.length);
        tag1s = new string[](found.length);
        tag2s = new string[](found.length);
        revokedStatuses = new bool[](found.length);
        for (uint256 i; i < found.length; i++) {
            clients[i] = found[i].client;
            feedbackIndexes[i] = found[i].index;
            values[i] = found[i].value;
            valueDecimals[i] = found[i].decimals;
            tag1s[i] = found[i].tag1;
            tag2s[i] = found[i].tag2;
            revokedStatuses[i] = found[i].isRevoked;
        }
    }

    function select(uint256 agentId, address[] memory clients, string memory tag1, string memory tag2, bool revokedToo)
        private
        view
        returns (Entry[] memory found)
    {
        uint256 size;
        for (uint256 c; c < clients.length; c++) size += entries[agentId][clients[c]].length;
        found = new Entry[](size);
        size = 0;
        for (uint256 c; c < clients.length; c++) {
            Entry[] memory theirs = entries[agentId][clients[c]];
            for (uint256 i; i < theirs.length; i++) {
                Entry memory entry = theirs[i];
                if (entry.isRevoked && !revokedToo) continue;
                if (matches(tag1, entry.tag1) && matches(tag2, entry.tag2)) found[size++] = entry;
            }
        }
        assembly ("memory-safe") {
            mstore(found, size)
        }
    }
}

contract ValidationRegistry {
    struct Status {
        address validator;
        uint256 agentId;
        uint8 response;
        bytes32 responseHash;
        string tag;
        uint256 lastUpdate;
    }

    IdentityRegistry public immutable getIdentityRegistry;
    mapping(bytes32 => Status) public getValidationStatus;
    mapping(bytes32 => bool) private isAnswered;
    mapping(uint256 => bytes32[]) private requests;

    constructor(IdentityRegistry identity) {
        getIdentityRegistry = identity;
    }

    function validationRequest(address validator, uint256 agentId, string calldata, bytes32 requestHash) external {
        require(getIdentityRegistry.isAuthorizedOrOwner(msg.sender, agentId), "Not authorized");
        getValidationStatus[requestHash] = Status(validator, agentId, 0, 0, "", block.timestamp);
        requests[agentId].push(requestHash);
    }

    function validationResponse(bytes32 requestHash, uint8 response, string calldata, bytes32 hash, string memory tag)
        external
    {
        Status storage status = getValidationStatus[requestHash];
        require(msg.sender == status.validator && response <= 100, "bad response");
        getValidationStatus[requestHash] = Status(msg.sender, status.agentId, response, hash, tag, block.timestamp);
        isAnswered[requestHash] = true;
    }

    function getAgentValidations(uint256 agentId) external view returns (bytes32[] memory) {
        return requests[agentId];
    }

    function getSummary(uint256 agentId, address[] memory validators, string memory tag)
        external
        view
        returns (uint64 count, uint8 avgResponse)
    {
        uint256 sum;
        for (uint256 i; i < requests[agentId].length; i++) {
            bytes32 hash = requests[agentId][i];
            Status memory status = getValidationStatus[hash];
            bool isListed = validators.length == 0;
            for (uint256 v; v < validators.length; v++) isListed = isListed || validators[v] == status.validator;
            if (!isListed || !isAnswered[hash] || !matches(tag, status.tag)) continue;
            sum += status.response;
            count++;
        }
        if (count > 0) avgResponse = uint8(sum / count);
    }
}
