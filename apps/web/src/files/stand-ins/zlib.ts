// In place of node:zlib. Zip files are for the command line.
function refuse(): never {
  throw new Error('Unpack the zip file, and choose its folder');
}

export { refuse as crc32, refuse as inflateRawSync };
