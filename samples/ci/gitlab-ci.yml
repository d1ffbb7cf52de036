# Regenerates the bank each term. Use this as .gitlab-ci.yml of your course's repository, with
# bank.toml and a nicebank wheel for Linux in tools/. Run the pipeline by hand and set TERM_NAME.
#
# Afterwards, commit the artifact's bank.jsonl and manifest.json under terms/TERM_NAME/, so that no
# problem comes twice. They hold the answers: keep the repository private.
variables:
  TERM_NAME:
    value: 2027-spring
    description: The term

bank:
  image: python:3.12-slim
  rules:
    - if: $CI_PIPELINE_SOURCE == "web"
  script:
    - pip install tools/nicebank-*.whl
    - |
      set --
      for bank in terms/*/bank.jsonl; do
        if [ -f "$bank" ] && [ "$bank" != "terms/$TERM_NAME/bank.jsonl" ]; then set -- "$@" --avoid "$bank"; fi
      done
      nicebank build --seed "$TERM_NAME" --out out "$@"
  artifacts:
    paths: [out]
