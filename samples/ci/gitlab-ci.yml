# Regenerates the bank each term. Use this as .gitlab-ci.yml of your course's repository, with
# bank.toml and a nicebank wheel for Linux in tools/. Run the pipeline by hand and fill in its inputs.
# Under Settings > CI/CD > Variables, set a masked NICEBANK_SECRET to any random text, and never change
# it during a term. To push, also set CANVAS_URL and a masked CANVAS_TOKEN.
#
# Afterwards, commit the artifact's bank.jsonl and manifest.json under terms/TERM/, so that no
# problem comes twice. They hold the answers: keep the repository private.
spec:
  inputs:
    term:
      description: The term
      default: 2027-spring
      regex: ^[A-Za-z0-9._-]+$
    starts:
      description: The first day of week 1, such as 2027-01-18
      regex: ^[0-9-]+$
    breaks:
      description: A day of each week without classes, such as 2027-03-15, with commas between
      default: ""
      regex: ^[0-9, -]*$
    course:
      description: The id of a Canvas course to push to, or nothing
      default: ""
      regex: ^([0-9]*|sis_course_id:[A-Za-z0-9._ -]+)$
---
bank:
  image: python:3.12-slim
  rules:
    - if: $CI_PIPELINE_SOURCE == "web"
  variables:
    TERM_NAME: "$[[ inputs.term ]]"
    STARTS: "$[[ inputs.starts ]]"
    BREAKS: "$[[ inputs.breaks ]]"
    COURSE: "$[[ inputs.course ]]"
  script:
    - pip install tools/nicebank-*.whl
    - mkdir -p terms
    - nicebank build --seed "$TERM_NAME" --starts "$STARTS" --breaks "$BREAKS" --out out --avoid terms
    - if [ -n "$COURSE" ]; then nicebank push out --canvas "$CANVAS_URL" --course "$COURSE"; fi
  artifacts:
    when: always
    paths: [out]
