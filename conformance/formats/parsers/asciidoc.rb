# Prints, as JSON, the prose that Asciidoctor finds in each file that is named.
require "asciidoctor"
require "asciidoctor/extensions"
require "cgi"
require "json"

Asciidoctor::LoggerManager.logger = Asciidoctor::NullLogger.new
Asciidoctor::Extensions.register do
  # Git's manuals define this macro in their build.
  inline_macro(:linkgit) { process { |parent| create_inline(parent, :quoted, " ") } }
end

texts = ARGV.map do |path|
  # Each file is compared alone, and with both sides of its conditions.
  source = File.read(path, encoding: "UTF-8").scrub.gsub(/^(?:include::.*\]|(?:ifn?def|endif)::.*\[\]|ifeval::.*)\n/, "")
  attributes = { "attribute-missing" => "drop", "showtitle" => "", "experimental" => "", "toc!" => "", "litdd" => "--" }
  html = Asciidoctor.convert(source, safe: :secure, attributes: attributes)
  html = html.gsub(%r{<pre class="content">(.*?)</pre>}m, '\1').gsub(%r{<(pre|code|kbd)\b.*?</\1>}m, " ")
  html = html.gsub(%r{<div class="title">(Note|Tip|Warning|Important|Caution)</div>}) { $1.upcase }
  CGI.unescapeHTML(html.gsub(%r{<a href="#[^"]*">\[[^<]*\]</a>}, " ").gsub(/<[^<>]*>/, " "))
end
puts JSON.generate(texts)
