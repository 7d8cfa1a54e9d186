import { describe, expect, it } from 'vitest';
import { EXAMPLES } from './doc-comments.test-support.js';
import { showsResults, useProject } from './docs-programs.test-support.js';

/** A declared value, or a service other than the demo server, exists only for the compiler. */
const canRun = ({ code }) => !/^declare |https:\/\//m.test(code);

describe('the examples in doc comments', () => {
  const programs = EXAMPLES.filter(({ code }) => code);
  const project = useProject(programs);

  it('compile against the built packages', async () => {
    expect(await project.compile()).toEqual({ stdout: '', code: 0 });
  });

  for (const program of programs.filter(showsResults).filter(canRun)) {
    it(`give what ${program.name} shows`, async () => {
      await expect(project.run(program)).resolves.toBeTypeOf('string');
    });
  }
});
