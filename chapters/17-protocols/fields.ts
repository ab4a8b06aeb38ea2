class Job {
  static #made = 0;

  readonly id = ++Job.#made;
  readonly log: string[] = [];
}

const build = new Job();
const deploy = new Job();
build.log.push("compiled");

console.log(build.id, build.log);
console.log(deploy.id, deploy.log);
