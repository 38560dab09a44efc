# Reads the .trx files that `dotnet test` left in a folder. Each element of interest starts on a line of its own.

# Prints the outcome of each test whose TestMethod element matches a pattern.
outcomes() {
  cat "$1"/*.trx 2>/dev/null | PATTERN=$2 awk '
    function attribute(name) {
      match($0, " " name "=\"[^\"]*\"")
      return substr($0, RSTART + length(name) + 3, RLENGTH - length(name) - 4)
    }
    /<UnitTestResult / { count++; test[count] = attribute("testId"); outcome[count] = attribute("outcome") }
    /<UnitTest / { id = attribute("id") }
    /<TestMethod / && $0 ~ ENVIRON["PATTERN"] { chosen[id] = 1 }
    END { for (i = 1; i <= count; i++) if (test[i] in chosen) print outcome[i] }'
}

require_unskipped() {
  local found
  found=$(outcomes "$1" "$2")
  if [[ -z $found || $found == *NotExecuted* ]]; then
    echo "The tests that match $2 are missing, or some were skipped."
    return 1
  fi
}

# A test project that is missing from the solution would otherwise pass unseen.
require_every_project() {
  local project status=0
  for project in "${@:2}"; do
    if [[ -z $(outcomes "$1" "/${project##*/}\\.dll\"") ]]; then
      echo "No test of $project ran."
      status=1
    fi
  done
  return $status
}

print_totals() {
  outcomes "$1" . | awk '
    $0 == "Passed" { passed++; next }
    $0 == "NotExecuted" { skipped++; next }
    { failed++ }
    END { printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped }'
}
