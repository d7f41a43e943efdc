expect.extend({
  // `toEqual` takes 300 ms on one eraseblock.
  toEqualBytes(found, wanted) {
    const pass = Buffer.compare(found, wanted) === 0;
    const message = () => {
      if (pass) return 'the bytes are equal';
      const at = found.findIndex((byte, index) => byte !== wanted[index]);
      const sizes = `found ${found.length} bytes, wanted ${wanted.length}`;
      return at < 0 ? sizes : `${sizes}; byte ${at} is ${found[at]}, not ${wanted[at]}`;
    };
    return { pass, message };
  },
});
