"""Prints what Biopython reads: for each FORMAT FILE pair, a line for each record, and then //."""

import sys

from Bio import AlignIO, SeqIO


def records(kind: str, path: str) -> list[tuple[str, str]]:
    with open(path, encoding="utf-8") as text:
        if kind == "fasta":
            return [(record.id, str(record.seq)) for record in SeqIO.parse(text, kind)]
        return [(row.id, str(row.seq)) for block in AlignIO.parse(text, kind) for row in block]


def main(arguments: list[str]) -> None:
    for kind, path in zip(arguments[::2], arguments[1::2]):
        for name, letters in records(kind, path):
            sys.stdout.buffer.write(f"{name}\t{letters}\n".encode())
        sys.stdout.buffer.write(b"//\n")


if __name__ == "__main__":
    main(sys.argv[1:])
