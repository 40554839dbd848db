/** A reason why the server or a command cannot go on, as one sentence that says what to do. */
export class StartFailure extends Error {
  constructor(
    sentence: string,
    readonly exitCode = 1,
  ) {
    super(sentence);
  }
}

/** The command line itself is wrong. */
export class UsageFailure extends StartFailure {
  constructor(sentence: string) {
    super(sentence, 2);
  }
}

/** How the user runs this program, for a message that tells them what to type. */
export const PROGRAM = process.env.npm_lifecycle_event === 'start' ? 'npm start --' : 'strapline';
