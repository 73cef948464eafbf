// Automatically generated file. Change the spec and regenerate.

module spellwright

go 1.19
