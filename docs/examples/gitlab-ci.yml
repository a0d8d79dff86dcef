# Four runners, each with a printer of the same model and firmware, take a quarter of the cases each.
# RIG is each runner's rig file, and SUITES any suites other than the built-in ones.
stages: [print, verdict]

print:
  stage: print
  parallel: 4
  tags: [printer]
  script:
    - dotproof run $SUITES --rig "$RIG" --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shards/$CI_NODE_INDEX" || test $? -ne 2
  artifacts: {when: always, paths: [shards]}

# Its status is that of the whole run. A shard that is missing makes it 3.
verdict:
  stage: verdict
  when: always
  script:
    - dotproof merge shards/* --out conformance
  artifacts: {when: always, paths: [conformance], reports: {junit: conformance/junit.xml}}
