import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { staleReports, writeReports } from '../api/reports.js';
import { withScratch } from '../shell.js';
import { fieldBreaks, statusBreaks } from './answers.js';

test('fails on another status, and on a call that is no longer tried', () => {
  const released = { 'ubi check bad': 1, 'ubi info': 2, 'GET /nothing': 404 };
  expect(statusBreaks(released, { ...released, 'ubi new': 0 })).toEqual([]);
  expect(statusBreaks(released, { 'ubi check bad': 0, 'GET /nothing': 400 })).toEqual([
    '"ubi check bad" ended with 1, and now with 0',
    '"ubi info" is no longer tried',
    '"GET /nothing" ended with 404, and now with 400',
  ]);
});

const CALL = 'ubi info a --json';
const [SIZE, NAME, NOTES] = ['.size: number', '.volumes[].name: string', '.notes[]'];
const after = (fields, ...more) =>
  fieldBreaks({ 'ubi info': [SIZE, NAME, NOTES] }, [CALL], [{ call: CALL, fields }, ...more]);

test.each([
  [[NAME, NOTES], '.size is gone'],
  [[SIZE, '.volumes[]', NOTES], '.volumes[].name is gone'],
  [[SIZE, NAME], '.notes[] is gone'],
  [['.size: string', NAME, NOTES], '.size can now be string'],
  [[SIZE, NAME, '.volumes[].name: null', NOTES], '.volumes[].name can now be null'],
])('fails on the JSON fields %j', (fields, verdict) => {
  expect(after(fields)).toEqual([`ubi info --json: ${verdict}`]);
});

test('allows new JSON fields, and items in a list that was empty', () => {
  expect(after([SIZE, NAME, '.notes[]: string', '.more: null'])).toEqual([]);
});

test('takes no new call as proof that a field is still there', () => {
  expect(after([NAME, NOTES], { call: 'ubi info a --long --json', fields: [SIZE] })).toHaveLength(1);
});

test('notices a report that differs, is missing or is left over', () =>
  withScratch((folder) => {
    const reports = new Map([
      ['a', '1'],
      ['b', '2'],
    ]);
    writeReports(reports, folder);
    expect(staleReports(reports, folder)).toEqual([]);
    writeFileSync(join(folder, 'old'), '');
    expect(staleReports(new Map([...reports, ['b', '3'], ['new', '']]), folder)).toEqual(['b', 'new', 'old']);
  }));
