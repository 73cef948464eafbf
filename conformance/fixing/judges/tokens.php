<?php
// Prints, as JSON, the tokens of each PHP program that is named, but for its comments.
$programs = [];
foreach (array_slice($argv, 1) as $path) {
    $tokens = array_filter(PhpToken::tokenize(file_get_contents($path)), fn($token) => !$token->isIgnorable());
    $programs[] = array_map(fn($token) => $token->text, array_values($tokens));
}
echo json_encode($programs, JSON_INVALID_UTF8_SUBSTITUTE);
