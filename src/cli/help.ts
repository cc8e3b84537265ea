export const HELP = `Usage: nanospan [options] [input...]
Converts each argument, or each line of standard input (up to 1,000 characters).

  --to X            a unit, compact (default), narrow, short, long, human, iso,
                    clock, or a dialect: go java python pandas dotnet postgres
                    systemd prometheus protobuf
  --from X          a dialect, or only one syntax: units, iso, clock, compact
  --column NAME|N   read standard input as a table, and take this column
  --split SEP       split standard input at text (with \\t, \\n) or a /regex/
  --unit U          the unit of bare numbers       --clock h:m|m:s|d:h:m:s
  --sum             print one total                --largest-unit U
  --check           print true or false for each   --max-units N
  --json            print a JSON object for each   --min D, --max D
  --round STEP      round to a unit or a duration, such as 15m
  --rounding-mode M ceil, floor, trunc, expand, halfExpand, halfEven and so on
  --unit-lengths L  julian, common, work or day=8h,week=40h
  --locale TAG      read and write a language      -h, --help; -V, --version

  nanospan '1h30m + 45m' --to long      2 hours, 15 minutes
  nanospan -1.5h --to ms                -5400000
  nanospan --column time --sum --largest-unit h < timesheet.csv

Exits with 1 if any input is bad, and with 2 for a mistake in the options.`;
