# Trains and scores the model on every change, and publishes it when a version is tagged.
name: model

on:
  pull_request:
  push:
    branches: [main]
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      packages: write
    env:
      # Where releases go, and so where a `noWorseThan` gate finds the last one. setup-java logs in to it as "github".
      RELEASES: github::https://maven.pkg.github.com/${{ github.repository }}
    steps:
      - uses: actions/checkout@v4

      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven # also keeps the data that Hydro downloads

      # Hydro is in no public repository. Set the variable HYDRO_GIT_URL to where you cloned it from, or drop this step
      # if your own Maven repository serves it.
      - name: Install Hydro
        env:
          HYDRO_GIT_URL: ${{ vars.HYDRO_GIT_URL }}
        run: |
          git clone --depth 1 "$HYDRO_GIT_URL" "$RUNNER_TEMP/hydro"
          cd "$RUNNER_TEMP/hydro"
          mvn --batch-mode --no-transfer-progress install -DskipTests -Dlint=false

      - name: Train, score and package
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
        run: mvn --batch-mode --no-transfer-progress verify "-DaltDeploymentRepository=$RELEASES"

      - name: Keep the report, above all when a gate was missed
        if: always()
        uses: actions/upload-artifact@v4
        with:
          name: report
          path: |
            target/hydro/*/report.html
            target/hydro/*/metrics.csv

      # A snapshot is no release, so no later model would be held to it.
      - name: Check that the POM has the tag's version
        if: startsWith(github.ref, 'refs/tags/v')
        run: |
          if ! compgen -G "target/*-${GITHUB_REF_NAME#v}.jar"; then
            echo "::error file=pom.xml::Set <version> to ${GITHUB_REF_NAME#v}, and tag that commit."
            exit 1
          fi

      - name: Publish to GitHub Packages
        if: startsWith(github.ref, 'refs/tags/v')
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
        run: mvn --batch-mode --no-transfer-progress deploy "-DaltDeploymentRepository=$RELEASES"
