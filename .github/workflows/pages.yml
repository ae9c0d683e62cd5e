# Publishes the live site. In a fork: enable Actions, set Settings > Pages > Source to "GitHub Actions", and run this.
name: Pages

on:
  workflow_dispatch:
    inputs:
      solutions:
        description: Keep the solutions of the exercises
        type: boolean
        default: false

permissions:
  contents: read

concurrency: pages

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet tool restore
      - name: Run the notebooks
        run: >-
          dotnet run --project src/Spillover.Cli -c Release --
          run notebooks --live --out out ${{ !inputs.solutions && '--student' || '' }}
      - name: Add the API reference
        run: dotnet docfx docs/api/docfx.json --output out/api
      - uses: actions/upload-pages-artifact@v3
        with:
          path: out

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
