"""Tables that scripts keep up to date inside Markdown pages, between markers."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path


def table(header: Sequence[str], rows: Iterable[Sequence[object]], text_columns: int = 1) -> str:
    rule = ["---" if column < text_columns else "--:" for column in range(len(header))]
    return "".join(f"| {' | '.join(map(str, row))} |\n" for row in [header, rule, *rows])


def with_blocks(page: Path, blocks: dict[str, str]) -> str:
    """The page, with each block put between `<!-- NAME -->` and the next `<!-- end -->`."""

    def replace(found: re.Match[str]) -> str:
        return (
            f"<!-- {found[1]} -->\n{blocks[found[1]]}<!-- end -->"
            if found[1] in blocks
            else found[0]
        )

    return re.sub(
        r"<!-- ([a-z-]+) -->\n.*?<!-- end -->", replace, page.read_text(), flags=re.DOTALL
    )


def write_whole(path: Path, text: str) -> None:
    partial = path.with_name(f".{path.name}.partial")
    partial.write_text(text)
    partial.replace(path)
