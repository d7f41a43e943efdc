// What the release answered to sample calls against what today's code does: statuses, and the fields of --json.
import { fieldsByCommand } from '../api/calls.js';

/** Both map each command line or HTTP request to its status. */
export const statusBreaks = (released, today) =>
  Object.entries(released).flatMap(([call, status]) => {
    if (!(call in today)) return [`"${call}" is no longer tried`];
    return today[call] === status ? [] : [`"${call}" ended with ${status}, and now with ${today[call]}`];
  });

/** `released` is from `fieldsByCommand`. Only calls that the release was given count, for a like comparison. */
export function fieldBreaks(released, releasedCalls, todaysCalls) {
  const today = fieldsByCommand(todaysCalls.filter(({ call }) => releasedCalls.includes(call)));
  const pathOf = (field) => field.split(': ')[0];
  return Object.entries(released).flatMap(([command, fields]) =>
    [...new Set(fields.map(pathOf))].flatMap((path) => {
      const what = `${command} --json: ${path}`;
      const heirs = today[command] ?? [];
      // The release's samples left this list empty, so its items may be anything.
      if (fields.includes(path)) return heirs.some((it) => it.startsWith(path)) ? [] : [`${what} is gone`];
      const kinds = heirs.filter((it) => it.startsWith(`${path}: `));
      if (kinds.length === 0) return [`${what} is gone`];
      return kinds
        .filter((it) => !fields.includes(it))
        .map((it) => `${what} can now be ${it.split(': ')[1]}`);
    }),
  );
}
