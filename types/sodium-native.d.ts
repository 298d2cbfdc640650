declare module 'sodium-native' {
  type Bytes = Uint8Array;

  const sodium: {
    randombytes_buf(output: Bytes): void;
    crypto_generichash(output: Bytes, input: Bytes, key?: Bytes): void;
    crypto_stream_xchacha20_xor(output: Bytes, input: Bytes, nonce: Bytes, key: Bytes): void;
    crypto_pwhash(
      output: Bytes,
      password: Bytes,
      salt: Bytes,
      passes: number,
      memoryBytes: number,
      algorithm: number,
    ): void;
    crypto_pwhash_ALG_ARGON2ID13: number;
    crypto_sign_seed_keypair(publicKey: Bytes, secretKey: Bytes, seed: Bytes): void;
    crypto_sign_ed25519_pk_to_curve25519(output: Bytes, publicKey: Bytes): void;
    crypto_sign_ed25519_sk_to_curve25519(output: Bytes, secretKey: Bytes): void;
    crypto_sign_detached(signature: Bytes, message: Bytes, secretKey: Bytes): void;
    crypto_aead_xchacha20poly1305_ietf_encrypt(
      output: Bytes,
      message: Bytes,
      associatedData: Bytes,
      unused: null,
      nonce: Bytes,
      key: Bytes,
    ): number;
    crypto_aead_xchacha20poly1305_ietf_decrypt(
      output: Bytes,
      unused: null,
      ciphertext: Bytes,
      associatedData: Bytes,
      nonce: Bytes,
      key: Bytes,
    ): number;
  };
  export default sodium;
}
