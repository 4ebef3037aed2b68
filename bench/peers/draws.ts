/** Park and Miller's generator, which shares nothing with the kernels'. */
export function seededDraws(seed: number) {
  let state = seed;
  const uniform = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const bell = () => 2 * (uniform() + uniform() + uniform()) - 3;
  return { uniform, bell };
}
