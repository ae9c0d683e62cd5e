FROM mcr.microsoft.com/dotnet/sdk:10.0.401

RUN apt-get update \
    && apt-get install -y --no-install-recommends jupyter-notebook jupyter-nbconvert python3-numpy tzdata \
    && rm -rf /var/lib/apt/lists/*

ENV DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT=1
