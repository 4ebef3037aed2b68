/** Even without a delay it lets waiting messages, such as a cancel, arrive. */
export function pause(milliseconds = 0): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
