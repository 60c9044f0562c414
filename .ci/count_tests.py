"""Sums the test cases of Catch2 and pytest in Meson's log."""

import json
import re
import sys
from pathlib import Path

passed = failed = 0
for line in Path(sys.argv[1]).read_text().splitlines():
    run = json.loads(line)
    summary = next(
        (own for own in run.get("stdout", "").splitlines()[::-1] if re.search("test case| in .*s$", own)), ""
    )
    counts = {word: int(count) for count, word in re.findall(r"(\d+) (passed|failed|test case)", summary)}
    good = run["result"] == "OK"
    passed += counts.get("passed", counts.get("test case", 1) if good else 0)
    failed += counts.get("failed", 0 if good else 1)
print(f"{passed} passed, {failed} failed")
