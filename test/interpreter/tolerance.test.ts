import { expect, test } from 'vitest';
import { runKotlin } from '../support/run';

/** A View's code goes on after an exception, so that one failing line does not cost the picture. */
async function outputOfView(body: string) {
  const trace = await runKotlin(`
    class Dial(context: Context) : View(context) {
      fun fail(): Int = error("failed")
      override fun onDraw(canvas: Canvas) {
        ${body}
      }
    }`);
  return trace.output;
}

test.each([
  ['a statement is left', 'fail(); println("next")', ['next']],
  ['a variable becomes unknown', 'val a = fail(); println(a)', ['?']],
  ['each part of a destructuring becomes unknown', 'val (a, b) = listOf(fail()); println("$a $b")', ['? ?']],
  ['a `try` still catches', 'try { fail(); println("next") } catch (e: Exception) { println("caught") }', ['caught']],
  ['a lambda still ends', 'println(runCatching { fail(); println("next") }.isFailure)', ['true']],
])('after an exception %s', async (_, body, output) => {
  expect(await outputOfView(body)).toEqual(output);
});
