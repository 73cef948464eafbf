# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: errors
doc: Aspell's error tree, with the messages that its clients match, and a few errors of our own at the end.

errors:
  other: {  }

  operation not supported:
    parameters: [what]
    message: 'Operation Not Supported: {what}'
  cant copy: { is a: operation not supported }
  unimplemented method:
    is a: operation not supported
    parameters: [where]
    message: 'The method "{what}" is unimplemented in "{where}".'

  file:
    parameters: [file]
    message: '{file}:'
  cant open file:
    is a: file
    message: 'The file "{file}" can not be opened'
  cant read file:
    is a: cant open file
    message: 'The file "{file}" can not be opened for reading.'
  cant write file:
    is a: cant open file
    message: 'The file "{file}" can not be opened for writing.'
  invalid name:
    is a: file
    message: 'The file name "{file}" is invalid.'
  bad file format:
    is a: file
    message: 'The file "{file}" is not in the proper format.'

  dir: { parameters: [dir] }
  cant read dir:
    is a: dir
    message: 'The directory "{dir}" can not be opened for reading.'

  config: { parameters: [key] }
  unknown key:
    is a: config
    message: 'The key "{key}" is unknown.'
  cant change value:
    is a: config
    message: 'The value for option "{key}" can not be changed.'
  bad key:
    is a: config
    parameters: [accepted]
    message: 'The key "{key}" is not {accepted} and is thus invalid.'
  bad value:
    is a: config
    parameters: [value, accepted]
    message: 'The value "{value}" is not {accepted} and is thus invalid for the key "{key}".'
  duplicate: { is a: config }
  key not string:
    is a: config
    message: 'The key "{key}" is not a string.'
  key not int:
    is a: config
    message: 'The key "{key}" is not an integer.'
  key not bool:
    is a: config
    message: 'The key "{key}" is not a boolean.'
  key not list:
    is a: config
    message: 'The key "{key}" is not a list.'
  no value reset:
    is a: config
    message: 'The key "{key}" does not take any parameters when prefixed by a "reset-".'
  no value enable:
    is a: config
    message: 'The key "{key}" does not take any parameters when prefixed by an "enable-".'
  no value disable:
    is a: config
    message: 'The key "{key}" does not take any parameters when prefixed by a "dont-" or "disable-".'
  no value clear:
    is a: config
    message: 'The key "{key}" does not take any parameters when prefixed by a "clear-".'

  language related: { parameters: [lang] }
  unknown language:
    is a: language related
    message: 'The language "{lang}" is not known.'
  unknown soundslike:
    is a: language related
    parameters: [sl]
    message: 'The soundslike "{sl}" is not known.'
  language not supported:
    is a: language related
    message: 'The language "{lang}" is not supported.'
  no wordlist for lang:
    is a: language related
    message: 'No word lists can be found for the language "{lang}".'
  mismatched language:
    is a: language related
    parameters: [prev]
    message: 'Expected language "{lang}" but got "{prev}".'

  affix: {  }
  corrupt affix:
    is a: affix
    parameters: [aff]
    message: 'Affix ''{aff}'' is corrupt.'
  invalid cond:
    is a: affix
    parameters: [cond]
    message: 'The condition "{cond}" is invalid.'
  invalid cond strip:
    is a: affix
    parameters: [cond, strip]
    message: 'The condition "{cond}" does not guarantee that "{strip}" can always be stripped.'
  incorrect encoding:
    is a: affix
    parameters: [file, exp, got]
    message: 'The file "{file}" is not in the proper format. Expected the file to be in "{exp}" not "{got}".'

  encoding: { parameters: [encod] }
  unknown encoding:
    is a: encoding
    message: 'The encoding "{encod}" is not known.'
  encoding not supported:
    is a: encoding
    message: 'The encoding "{encod}" is not supported.'
  conversion not supported:
    is a: encoding
    parameters: [encod2]
    message: 'The conversion from "{encod}" to "{encod2}" is not supported.'

  pipe: {  }
  cant create pipe: { is a: pipe }
  process died: { is a: pipe }

  bad input: {  }
  invalid string:
    is a: bad input
    parameters: [str]
    message: 'The string "{str}" is invalid.'
  invalid word:
    is a: bad input
    parameters: [word]
    message: 'The word "{word}" is invalid.'
  invalid affix:
    is a: bad input
    parameters: [aff, word]
    message: 'The affix flag ''{aff}'' is invalid for word "{word}".'
  inapplicable affix:
    is a: bad input
    parameters: [aff, word]
    message: 'The affix flag ''{aff}'' can not be applied to word "{word}".'
  unknown unichar: { is a: bad input }
  word list flags: { is a: bad input }
  invalid flag: { is a: word list flags }
  conflicting flags: { is a: word list flags }

  version control: {  }
  bad version string:
    is a: version control
    message: 'not a version number'

  filter: {  }
  cant dlopen file:
    is a: filter
    parameters: [return]
    message: 'dlopen returned "{return}".'
  empty filter:
    is a: filter
    parameters: [filter]
    message: 'The file "{filter}" does not contain any filters.'
  no such filter:
    is a: filter
    parameters: [filter]
    message: 'The filter "{filter}" does not exist.'
  confusing version:
    is a: filter
    message: 'Confused by version control.'
  bad version:
    is a: filter
    message: 'Aspell version does not match filter''s requirement.'
  identical option:
    is a: filter
    message: 'Filter option already exists.'
  options only:
    is a: filter
    message: 'Use option modifiers only within named option.'
  invalid option modifier:
    is a: filter
    message: 'Option modifier unknown.'
  cant describe filter:
    is a: filter
    message: 'Error setting filter description.'

  filter mode file: {  }
  mode option name:
    is a: filter mode file
    message: 'Empty option specifier.'
  no filter to option:
    is a: filter mode file
    parameters: [option]
    message: 'Option "{option}" possibly specified prior to filter.'
  bad mode key:
    is a: filter mode file
    parameters: [key]
    message: 'Unknown mode description key "{key}".'
  expect mode key:
    is a: filter mode file
    parameters: [modekey]
    message: 'Expecting "{modekey}" key.'
  mode version requirement:
    is a: filter mode file
    message: 'Version specifier missing key: "aspell".'
  confusing mode version:
    is a: filter mode file
    message: 'Confused by version control.'
  bad mode version:
    is a: filter mode file
    message: 'Aspell version does not match mode''s requirement.'
  missing magic expression:
    is a: filter mode file
    message: 'Missing magic mode expression.'
  empty file ext:
    is a: filter mode file
    parameters: [char]
    message: 'Empty extension at char {char}.'

  filter mode expand:
    parameters: [mode]
    message: '"{mode}" error'
  unknown mode:
    is a: filter mode expand
    message: 'Unknown mode: "{mode}".'
  mode extend expand:
    is a: filter mode expand
    message: '"{mode}" error while extend Aspell modes. (out of memory?)'

  filter mode magic: { parameters: [mode, magic] }
  file magic pos:
    is a: filter mode magic
    message: '"{mode}": no start for magic search given for magic "{magic}".'
  file magic range:
    is a: filter mode magic
    message: '"{mode}": no range for magic search given for magic "{magic}".'
  missing magic:
    is a: filter mode magic
    message: '"{mode}": no magic expression available for magic "{magic}".'
  bad magic:
    is a: filter mode magic
    parameters: [regerr]
    message: '"{mode}": Magic "{magic}": bad regular expression after location specifier; regexp reports: "{regerr}".'

  expression: {  }
  invalid expression:
    is a: expression
    parameters: [expression]
    message: '"{expression}" is not a valid regular expression.'

  limit exceeded:
    is a: bad input
    parameters: [what, limit]
    message: "{what} is over the limit of {limit}."
  binary file:
    is a: file
    message: 'The file "{file}" is binary, not text.'
  invalid call:
    is a: bad input
  engine unavailable:
    is a: pipe
  engine bug:
    is a: other
    message: The engine has a bug.
  callback failed:
    is a: other
