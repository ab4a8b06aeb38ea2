const russian = Uint8Array.of(0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2);
const chinese = Uint8Array.of(0xc4, 0xe3, 0xba, 0xc3);

const decode = (bytes: Uint8Array, encoding: string) =>
  new TextDecoder(encoding).decode(bytes);

console.log(decode(russian, "latin1"), decode(russian, "windows-1251"));
console.log(decode(chinese, "latin1"), decode(chinese, "gbk"));
