import asyncio
import json
import sys

import pretty


async def main(paths: list[str]) -> None:
    both = asyncio.gather(pretty.format("f( 1 )", parser="babel", semi=False), pretty.format("a{b:c}", filepath="x.css"))
    print(*await both, sep="", end="")

    try:
        await pretty.format("\nf(", parser="babel")
    except pretty.SyntaxError as error:
        print("line", error.line)

    print(json.dumps(pretty.resolve_config_sync(paths[0]), separators=(",", ":")))
    async for path in pretty.format_files(paths):
        print(path)


asyncio.run(main(sys.argv[1:]))
