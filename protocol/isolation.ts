/** An enclave says `socket`, and its host, which can see whose socket it is, says more. */
export type Isolation =
  'child-process' | 'socket' | 'socket-same-user' | 'socket-root-host' | 'separate-user';
