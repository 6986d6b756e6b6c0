// Each addition is a record of its own in the browser's database, so that tabs never overwrite each other. A record
// stays until the lecturer deletes it.
import type { MarkingChoices } from '../../formats/homework/gradebook.ts';
import { entryOfText, type Entry, type Unmarked } from '../../formats/homework/pile.ts';
import { savedRecords } from '../database.ts';
import { randomName } from '../setAside.ts';
import { useMarking, type Addition } from './state.ts';

type Stored = Addition<Unmarked | { file: string; text: string }> & { version: 1 };

function isStored(record: unknown): record is Stored {
  const { version, time, homework, among, files, choices } = Object(record);
  const areTexts = (...values: unknown[]): boolean => values.every((value) => typeof value === 'string');
  return (
    version === 1 &&
    Number.isFinite(time) &&
    areTexts(homework, among, ...Object.values(choices ?? [0])) &&
    Array.isArray(files) &&
    files
      .map(Object)
      .every((one) => ('text' in one ? areTexts(one.file, one.text) : areTexts(one.file, one.kind, one.reason)))
  );
}

const records = savedRecords('ranked-schroder-trees-marking', 'additions', isStored, () => 'Hand-ins and marks');

/** The names of the additions that the browser failed to store. The next save tries them again. */
const unstored = new Set<string>();

export async function saveAdditions(added: Record<string, Addition>): Promise<void> {
  const additions = { ...useMarking.getState().additions, ...added };
  for (const name in added) unstored.add(name);
  useMarking.setState({ additions });
  for (const name of [...unstored]) {
    const files = additions[name].files.map((entry) =>
      entry.text ? { file: entry.file, text: entry.text } : (entry as Unmarked),
    );
    if (await records.set(name, { ...additions[name], version: 1, files })) unstored.delete(name);
    else
      useMarking.setState({
        refusal: 'The browser could not store this, so it lasts only until the page closes. Save the marks now.',
      });
  }
}

/** A new addition, which is later than all others even if the clock was put back. */
export function newAddition(
  homework: string,
  among: string,
  files: Entry[],
  choices: MarkingChoices = {},
): [string, Addition] {
  const time = Math.max(Date.now(), ...Object.values(useMarking.getState().additions).map(({ time }) => time + 1));
  return [randomName(), { time, homework, among, files, choices }];
}

export function saveChoice(homework: string, question: string, answer: string): Promise<void> {
  return saveAdditions(Object.fromEntries([newAddition(homework, homework, [], { [question]: answer })]));
}

function remove(names: string[]): void {
  const additions = { ...useMarking.getState().additions };
  for (const name of names) delete additions[name];
  if (names.length > 0) useMarking.setState({ additions, chosen: undefined });
}

/** Brings the state up to date with what earlier visits and other tabs have stored or deleted. */
export async function loadAdditions(pause: (progress: number) => Promise<void>): Promise<void> {
  const known = useMarking.getState().additions;
  const settled = Object.keys(known).filter((name) => !unstored.has(name));
  const names = await records.names();
  remove(settled.filter((name) => !names.includes(name)));
  const loaded: Record<string, Addition> = {};
  for (const [i, name] of names.entries()) {
    const record = name in known ? undefined : await records.get(name);
    if (!record) continue;
    const files: Entry[] = [];
    for (const one of record.files) {
      await pause((i + files.length / record.files.length) / names.length);
      files.push('text' in one ? entryOfText(one.file, one.text) : one);
    }
    loaded[name] = { ...record, files };
  }
  if (Object.keys(loaded).length > 0)
    useMarking.setState(({ additions }) => ({ additions: { ...loaded, ...additions } }));
}

/** Deletes the additions of the homework with this key, or all additions if no key is given. */
export async function deleteAdditions(key?: string): Promise<void> {
  const { additions } = useMarking.getState();
  const names = Object.keys(additions).filter((name) => key === undefined || additions[name].homework === key);
  await records.forget(names).catch((error) => {
    // A database that is blocked holds nothing to delete.
    if (names.some((name) => !unstored.has(name))) throw error;
  });
  for (const name of names) unstored.delete(name);
  remove(names);
}
