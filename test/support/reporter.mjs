const testsIn = (suite, path = []) => [
  ...suite.tests.map((test) => ({ ...test, title: [...path, test.name].join(' › ') })),
  ...suite.suites.flatMap((child) => testsIn(child, [...path, child.name])),
];

/** Closes a run by naming each skipped test, so that a skip is never silent. */
export function summaryReporter() {
  return {
    stop({ sessions }) {
      const tests = sessions.flatMap(({ testResults }) => (testResults ? testsIn(testResults) : []));
      const skipped = tests.filter((test) => test.skipped);
      const passed = tests.filter((test) => test.passed).length;
      const name = sessions[0]?.browser.name;
      for (const { title } of skipped) console.log(`Skipped in ${name}: ${title}`);
      console.log(
        `${name}: ${passed} passed, ${tests.length - passed - skipped.length} failed, ${skipped.length} skipped`,
      );
    },
  };
}
