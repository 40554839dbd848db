/** The OpenAPI 3.1 document, made from the endpoints and the command table when it is first asked for. */
import { answers } from '../../schemas/answers';
import { commands, commandTypes, type CommandType } from '../../schemas/commands/table';
import { cueCommands } from '../../schemas/commands/cue-steps';
import { API_PREFIX } from '../http/api';
import { placeOf } from '../http/endpoint';
import { endpoints } from '../http/endpoints';
import { version } from '../monitoring/version';
import { answerSchema, ref, requestSchema, sharedSchemas, type Json } from './json-schema';
import { operationOf } from './operation';

const INTRODUCTION = `Whatever the panel can do, a script can do. The examples work on the demo show, \`main\`.

A body is read as JSON under any content type. An answer of 2xx means that the change is on disk, and an error has
changed nothing. On loopback no credential is needed, unless the server was started with \`--token\`.`;

/** `timer.start` is `TimerStartCommand`. */
const schemaName = (type: string): string =>
  `${type.replace(/(?:^|\.)(\w)/g, (_, letter: string) => letter.toUpperCase())}Command`;

function commandSchema(type: CommandType): Json {
  const { summary, input } = commands[type];
  const { properties, required = [], ...schema } = requestSchema(input);
  return {
    ...schema,
    description: summary,
    properties: { type: { type: 'string', const: type }, ...(properties as Json) },
    required: ['type', ...(required as string[])],
  };
}

const anyCommand = (types: string[]): Json => ({ oneOf: types.map((type) => ref(schemaName(type))) });

const header = (name: string, description: string): Json => ({
  name,
  in: 'header',
  description,
  schema: { type: 'string' },
});

/** Commands are many, so they are headed by what they act on. */
function tagOf(heading: string, path: string): string {
  if (heading !== 'Commands') return heading;
  if (path.includes('/items')) return 'Ticker items';
  const part = /^\/shows\/:show\/(graphics|cues|rundown|rules|sources|templates|layouts)/.exec(path)?.[1];
  const tags: Record<string, string> = {
    graphics: 'Graphics',
    cues: 'Cues',
    rundown: 'Cues',
    rules: 'Rules',
    sources: 'Sources',
    templates: 'Templates',
    layouts: 'Layouts',
  };
  return tags[part ?? ''] ?? 'The whole show';
}

function build(): Json {
  const paths: Record<string, Json> = {};
  const tags = new Set(['Graphics', 'Ticker items', 'Cues']);
  for (const [heading, group] of Object.entries(endpoints)) {
    for (const declared of group) {
      const [method, path] = placeOf(declared);
      const tag = tagOf(heading, path);
      tags.add(tag);
      (paths[path.replace(/:(\w+)/g, '{$1}')] ??= {})[method.toLowerCase()] = operationOf(declared, tag);
    }
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Strapline',
      version,
      description: INTRODUCTION,
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: API_PREFIX }],
    security: [{ token: [] }, {}],
    tags: [...tags].map((name) => ({ name })),
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      parameters: {
        IdempotencyKey: header(
          'Idempotency-Key',
          'A repeat with the same key within a day does nothing, and gets the first answer',
        ),
        UndoGroup: header(
          'Undo-Group',
          'Any text. Uploads that share it are one undo step, together with the next other request that has it',
        ),
        IfMatch: header(
          'If-Match',
          "The show's revision as an ETag gave it; 412 if the show has changed since. On a PUT, * to replace only",
        ),
        IfExists: header('If-Match', '"*" to replace only; 412 if there is nothing to replace'),
        IfNoneMatch: header('If-None-Match', '"*" to create only; 412 if it exists'),
      },
      responses: {
        Problem: {
          description: 'Refused',
          content: { 'application/problem+json': { schema: ref('Problem') } },
        },
      },
      schemas: {
        ...Object.fromEntries(Object.entries(answers).map(([name, schema]) => [name, answerSchema(schema)])),
        ...sharedSchemas(),
        Command: anyCommand(commandTypes),
        CueCommand: anyCommand(Object.keys(cueCommands)),
        ...Object.fromEntries(commandTypes.map((type) => [schemaName(type), commandSchema(type)])),
      },
    },
  };
}

let document: string | undefined;

export const openApi = (): string => (document ??= JSON.stringify(build()));
