#!/usr/bin/env bash
# Prints the analyzers' share of the compile time of a large generated web project.
# Usage: tests/Analyzers.Tests/measure.sh [FILES [RUNS]]
set -euo pipefail
export LC_ALL=C DOTNET_CLI_UI_LANGUAGE=en

files=${1:-500}
runs=${2:-3}
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cat > "$work/Large.csproj" <<EOF
<Project Sdk="Microsoft.NET.Sdk.Web">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <OutputType>Library</OutputType>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <ReportAnalyzer>true</ReportAnalyzer>
  </PropertyGroup>
  <ItemGroup>
    <ProjectReference Include="$root/runtime/MimeDb.Runtime.csproj" />
    <ProjectReference Include="$root/generator/MimeDb.Generator.csproj" OutputItemType="Analyzer" ReferenceOutputAssembly="false" />
  </ItemGroup>
  <Import Project="$root/generator/build/MimeDb.Generator.props" />
</Project>
EOF

# Every method handles four media types, which is far denser than real code.
for ((file = 0; file < files; file++)); do
  {
    echo "using Microsoft.AspNetCore.Mvc; using MimeDb; namespace Large;"
    echo "public class Orders$file : ControllerBase {"
    for ((method = 0; method < 10; method++)); do
      cat <<EOF
    [HttpPost("orders/$file/$method"), Produces("application/json")]
    public async Task<IActionResult> Post$method(HttpClient client, List<int> amounts)
    {
        if (Request.ContentType == "text/csv")
        {
            return BadRequest("Send JSON.");
        }

        int total = 0;
        foreach (int amount in amounts.Where(a => a > $method))
        {
            total += amount * 2 + $file;
        }

        MediaType type = MediaType.Parse("application/vnd.acme.v$method+json; charset=utf-8");
        using var body = new StringContent(\$"{total} {type.Subtype}", null, "text/plain");
        using HttpResponseMessage reply = await client.PostAsync("totals/$file", body);
        return Ok(await reply.Content.ReadAsStringAsync());
    }

EOF
    done
    echo "}"
  } > "$work/Orders$file.cs"
done

# One slip makes the analyzers read the data, and its warning shows that they ran.
echo 'class Slip { public string ContentType => "application/jsno"; }' > "$work/Slip.cs"
echo "$(cat "$work"/*.cs | wc -l) lines"

dotnet build "$work" -c Release -v:q > "$work/log" || { cat "$work/log"; exit 1; }
for ((run = 0; run < runs; run++)); do
  touch "$work/Slip.cs"
  dotnet build "$work" -c Release --no-restore --no-dependencies -tl:off -v:d -clp:PerformanceSummary > "$work/log"
  grep -q MIMEDB102 "$work/log" || { echo "The analyzers did not run." >&2; exit 1; }
  awk '
    $3 ~ /^MimeDb\.Generator\.Analyzers\./ { ours += ($1 ~ /^</ ? 0.001 : $1) }
    $2 == "ms" && $3 == "Csc" { compile = $1 / 1000 }
    END {
      if (!ours || !compile) { print "The log holds no timings." > "/dev/stderr"; exit 1 }
      printf "analyzers %.3f s, compiler %.1f s, %.1f%%\n", ours, compile, 100 * ours / compile
    }' "$work/log"
done
