# Prints, as JSON, the tokens of each Ruby program that is named, but for its comments.
require "json"
require "ripper"

programs = ARGV.map do |path|
  source = File.read(path, encoding: "UTF-8")
  tokens = Ripper.lex(source).reject { |_, kind| %i[on_comment on_embdoc].include?(kind) }
  tokens.map { |_, _, text| text } + [source[/^__END__$.*/m].to_s]
end
puts JSON.generate(programs)
