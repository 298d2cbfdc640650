// The parts of ERC-8004 (contracts 2.0.0) that the gateway calls. An older revision, with
// `feedbackAuth` and a `uint8` score, has other selectors.
import { parseAbi } from 'viem';

const NO_SUCH_ID = 'error ERC721NonexistentToken(uint256 tokenId)';
const IDENTITY_GETTER = 'function getIdentityRegistry() view returns (address)';

export const IDENTITY_ABI = parseAbi([
  'function register(string agentURI) returns (uint256 agentId)',
  'function ownerOf(uint256 agentId) view returns (address)',
  'function tokenURI(uint256 agentId) view returns (string)',
  'function getAgentWallet(uint256 agentId) view returns (address)',
  'event Registered(uint256 indexed agentId, string agentURI, address indexed owner)',
  NO_SUCH_ID,
]);

export const REPUTATION_ABI = parseAbi([
  IDENTITY_GETTER,
  'function giveFeedback(uint256 agentId, int128 value, uint8 valueDecimals, string tag1, string tag2, string endpoint, string feedbackURI, bytes32 feedbackHash)',
  'function readAllFeedback(uint256 agentId, address[] clientAddresses, string tag1, string tag2, bool includeRevoked) view returns (address[] clients, uint64[] feedbackIndexes, int128[] values, uint8[] valueDecimals, string[] tag1s, string[] tag2s, bool[] revokedStatuses)',
  'event NewFeedback(uint256 indexed agentId, address indexed clientAddress, uint64 feedbackIndex, int128 value, uint8 valueDecimals, string indexed indexedTag1, string tag1, string tag2, string endpoint, string feedbackURI, bytes32 feedbackHash)',
]);

export const VALIDATION_ABI = parseAbi([
  IDENTITY_GETTER,
  'function getAgentValidations(uint256 agentId) view returns (bytes32[])',
  'function getValidationStatus(bytes32 requestHash) view returns (address validatorAddress, uint256 agentId, uint8 response, bytes32 responseHash, string tag, uint256 lastUpdate)',
  'function getSummary(uint256 agentId, address[] validatorAddresses, string tag) view returns (uint64 count, uint8 avgResponse)',
]);
