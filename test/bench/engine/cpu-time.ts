/** What some work gives, and its CPU time in ms. That takes in the compiler's and collector's threads. */
export async function timed(work) {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return { result, ms: (user + system) / 1000 };
}
