import { colorsTuple } from '@mantine/core';

const shades = (list: string) => colorsTuple(list.split(' '));

/** Shade 7 carries white text, and shade 9 reads on shade 1, both at 4.5:1 or better. */
export const colors = {
  jade: shades('#ebf7f3 #d7eee6 #b1dfd0 #84ccb6 #5cbb9f #35a385 #1b866e #0f6b5a #0b5749 #08453a'),
  clay: shades('#fff4ec #fde5d3 #fbcba7 #f7ab76 #f08a4b #e5702c #cf5a1b #b04715 #8f3913 #742f12'),
  red: shades('#fef1f0 #fde0de #fbc1bd #f79a94 #f1756d #e6524a #d23a33 #b92b26 #9a2420 #7d201d'),
  yellow: shades('#fff9e8 #fdefc6 #fbe09a #ffd27a #f3b93f #dd9f1c #b47d10 #8f620c #754f0c #5e400d'),
  blue: shades('#eff5fc #dce9f8 #bbd4f0 #92b9e5 #6c9fd9 #4b86c9 #356fb2 #295b96 #224a7a #1c3c62'),
  gray: shades('#faf7f2 #f3eee6 #e9e2d7 #ddd4c6 #c9bfae #a39988 #7d7465 #625a4e #453f36 #2b2721'),
  dark: shades('#ece8e1 #cfc9bf #aea79b #8d867b #48443e #37342f #2b2925 #22201d #191816 #11100f'),
};
