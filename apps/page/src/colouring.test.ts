import { volumeColour } from './colouring.ts';

test('neighbouring volumes differ clearly in hue, whatever their ids', () => {
  for (const ids of [[0, 8, 16, 24], [...Array(128).keys()]]) {
    const volumes = ids.map((id) => ({ id }));
    const hues = ids.map((id) => Number(/(\d+)\)$/.exec(volumeColour({ volumes }, id))[1]));
    const gaps = hues.slice(1).map((hue, index) => 180 - Math.abs(180 - Math.abs(hue - hues[index])));
    expect(Math.min(...gaps)).toBeGreaterThan(80);
  }
});
