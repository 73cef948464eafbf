# Prints, as JSON, all but the prose that Asciidoctor makes of each file that is named, and how many warnings it gives.
require "asciidoctor"
require "json"

structures = ARGV.map do |path|
  logger = Asciidoctor::LoggerManager.logger = Asciidoctor::MemoryLogger.new
  html = Asciidoctor.convert(File.read(path, encoding: "UTF-8"), safe: :secure, attributes: { "showtitle" => "" })
  ids = html.scan(/ id="([^"]*)"/).flatten
  # A verse is prose, though its lines are kept.
  parts = html.gsub('<pre class="content">', "<verse>").scan(%r{<pre\b.*?</pre>|<code\b.*?</code>|<[^<>]*>}m)
  parts.map { |part| part.sub(/\A(<h\d) id="[^"]*"/, '\1') } +
    html.scan(/href="#([^"]*)"/).flatten.map { |id| "#{id} #{ids.include?(id)}" } + [logger.messages.length.to_s]
end
puts JSON.generate(structures)
