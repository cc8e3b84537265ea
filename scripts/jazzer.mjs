import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { installApart, run } from './support.mjs';

/** The two hooks that Jazzer's fork of libFuzzer adds, in terms of the stock ones. */
const HOOKS = `#include <cstdint>
extern "C" {
void __sanitizer_cov_trace_const_cmp8(uint64_t, uint64_t);
void __sanitizer_cov_trace_pc_indir(uintptr_t);
void __sanitizer_cov_trace_const_cmp8_with_pc(uintptr_t, uint64_t a, uint64_t b) { __sanitizer_cov_trace_const_cmp8(a, b); }
void __sanitizer_cov_trace_pc_indir_with_pc(void *, uintptr_t callee) { __sanitizer_cov_trace_pc_indir(callee); }
}`;

const HEADER = `#include <cstddef>
#include <cstdint>
namespace fuzzer { using UserCallback = int (*)(const uint8_t *, size_t); int FuzzerDriver(int *, char ***, UserCallback); }`;

/** Compiles the last release that ships its source. Needs g++ and Debian's libclang-rt-dev. */
function buildFromSource() {
  const modules = installApart('--ignore-scripts', '@jazzer.js/core@2.1.0');
  const cwd = join(modules, '@jazzer.js/fuzzer');
  const [library] = run('find', ['/usr/lib', '-name', 'libclang_rt.fuzzer_no_main-x86_64.a']).split(
    '\n',
  );
  if (!library) {
    throw new Error('Jazzer has no binary for this system; install libclang-rt-dev to build one');
  }
  for (const folder of ['fuzzer', 'build']) mkdirSync(join(cwd, folder));
  writeFileSync(join(cwd, 'fuzzer/FuzzerDefs.h'), HEADER);
  writeFileSync(join(cwd, 'hooks.cpp'), HOOKS);
  const sources = readdirSync(cwd, { recursive: true }).filter((file) =>
    /^(shared.)?\w+\.cpp$/.test(file),
  );
  const includes = [
    '.',
    join(dirname(process.execPath), '../include/node'),
    join(modules, 'node-addon-api'),
  ];
  const link = [
    '-Wl,--whole-archive',
    library,
    '-Wl,--no-whole-archive',
    '-o',
    'build/jazzerjs.node',
  ];
  run(
    'g++',
    [
      '-std=c++17',
      '-O2',
      '-shared',
      '-fPIC',
      ...includes.map((path) => `-I${path}`),
      ...sources,
      ...link,
    ],
    { cwd },
  );
  return modules;
}

/** The path of a working Jazzer.js. Its own binary needs glibc 2.38, which Debian 12 lacks. */
export function installJazzer() {
  const modules = installApart('@jazzer.js/core@4');
  const loads =
    spawnSync(process.execPath, ['-r', join(modules, '@jazzer.js/fuzzer'), '-e', '']).status === 0;
  return join(loads ? modules : buildFromSource(), '.bin', 'jazzer');
}
