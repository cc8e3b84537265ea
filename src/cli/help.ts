export const HELP = `Usage: nanospan [options] [input...]
Converts each argument, or each line of standard input (up to 1,000 characters).

  --to X            a unit, compact (default), narrow, short, long, iso, clock,
                    or a dialect: go java python pandas dotnet postgres systemd
                    prometheus protobuf
  --from X          a dialect, or only one syntax: units, iso, clock, compact
  --unit U          the unit of bare numbers
  --check           print true or false for each input
  --sum             print one total
  --json            print one JSON object for each input
  --split SEP       split standard input at text (with \\t, \\n) or a /regex/
  --round STEP      round to a unit or a duration     --max-units N
  --min D, --max D  refuse what is outside            --clock h:m|m:s
  --unit-lengths L  julian, common, work or day=8h,week=40h
  --locale TAG      read and write a language         -h, --help; -V, --version

  nanospan '1h30m + 45m' --to long      2 hours, 15 minutes
  nanospan -1.5h --to ms                -5400000
  nanospan --from go 26h0m0s --to iso   PT26H
  nanospan --sum --unit s < times.txt

Exits with 1 if any input is bad, and with 2 for a mistake in the options.`;
