/**
 * The headers of C and C++, and what tells pkg-config and CMake of the library. Each of those finds the prefix from its
 * own place, so that can be moved.
 */
import { join } from "node:path";
import { copy, place } from "../files.ts";
import { type Installation, sonameOf } from "../installation.ts";
import type { Language } from "../language.ts";

function pkgConfig({ name, metadata: { version } }: Installation): string {
  return `prefix=\${pcfiledir}/../..
libdir=\${prefix}/lib
includedir=\${prefix}/include

Name: ${name}
Description: The C interface of ${name}
Version: ${version}
Cflags: -I\${includedir}
Libs: -L\${libdir} -Wl,-rpath,\${libdir} -l${name}
`;
}

/** CMake may have come by a link, as where /lib leads to /usr/lib. The prefix is then above the real folder. */
function cmakeConfig(installation: Installation): string {
  const [{ name }, soname] = [installation, sonameOf(installation)];
  return `if(NOT TARGET ${name}::${name})
  get_filename_component(_prefix "\${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
  if(NOT EXISTS "\${_prefix}/include/${name}.hpp")
    get_filename_component(_prefix "\${CMAKE_CURRENT_LIST_DIR}" REALPATH)
    get_filename_component(_prefix "\${_prefix}/../../.." ABSOLUTE)
  endif()
  add_library(${name}::${name} SHARED IMPORTED)
  set_target_properties(${name}::${name} PROPERTIES
    IMPORTED_LOCATION "\${_prefix}/lib/${soname}"
    IMPORTED_SONAME "${soname}"
    INTERFACE_INCLUDE_DIRECTORIES "\${_prefix}/include")
  unset(_prefix)
endif()
`;
}

/** Any later release of the same major version will do. */
function cmakeVersion({ metadata: { version } }: Installation): string {
  const numbers = /^[\d.]*\d/.exec(version)?.[0] ?? "0";
  return `set(PACKAGE_VERSION "${numbers}")
if(PACKAGE_FIND_VERSION_MAJOR EQUAL ${Number.parseInt(numbers, 10)} AND NOT PACKAGE_VERSION VERSION_LESS PACKAGE_FIND_VERSION)
  set(PACKAGE_VERSION_COMPATIBLE TRUE)
endif()
if(PACKAGE_VERSION VERSION_EQUAL PACKAGE_FIND_VERSION)
  set(PACKAGE_VERSION_EXACT TRUE)
endif()
`;
}

function install(installation: Installation): void {
  const { prefix, name, cPrefix, generated } = installation;
  copy(join(generated, `c/${cPrefix}.h`), join(prefix, `include/${cPrefix}.h`));
  copy(join(generated, `cpp/${name}.hpp`), join(prefix, `include/${name}.hpp`));
  place(join(prefix, `lib/pkgconfig/${name}.pc`), pkgConfig(installation));
  place(join(prefix, `lib/cmake/${name}/${name}-config.cmake`), cmakeConfig(installation));
  place(join(prefix, `lib/cmake/${name}/${name}-config-version.cmake`), cmakeVersion(installation));
}

export const c: Language = { installs: "the C and C++ headers", folder: "include", install };
