"""An adapter for a very small implementation: arithmetic on number literals.

    roomlescript conform --adapter 'python3 examples/adapter.py'

Replace `evaluate` with a call of your own implementation.
"""

import ast
import json
import math
import operator
import re
import struct
import sys
from typing import Any

ARITHMETIC = re.compile(r"([\d. ()]|[-+*/](?![-+*/]))+")
OPERATORS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}
DIVISION_BY_ZERO = 1111


def single(number: float) -> float:
    """RoomleScript's floats have 32 bits."""
    return float(struct.unpack("f", struct.pack("f", number))[0])


def evaluate(node: ast.expr, codes: list[int]) -> float:
    if isinstance(node, ast.Constant) and isinstance(node.value, (int, float)):
        return single(node.value)
    if isinstance(node, ast.UnaryOp):
        operand = evaluate(node.operand, codes)
        return -operand if isinstance(node.op, ast.USub) else operand
    if isinstance(node, ast.BinOp):
        left, right = evaluate(node.left, codes), evaluate(node.right, codes)
        if isinstance(node.op, ast.Div) and right == 0:
            codes.append(DIVISION_BY_ZERO)
            return 0.0
        return single(OPERATORS[type(node.op)](left, right))
    raise SyntaxError("not arithmetic")


def answer(request: dict[str, Any]) -> dict[str, Any]:
    if request["script"] or not ARITHMETIC.fullmatch(request.get("eval", "")):
        return {"status": "unsupported", "reason": "only arithmetic is implemented"}
    codes: list[int] = []
    try:
        number = evaluate(ast.parse(request["eval"].strip(), mode="eval").body, codes)
    except SyntaxError as error:
        return {"status": "rejected", "reason": error.msg}
    # JSON has no infinity and no NaN, so those travel as strings.
    value = {"type": "float", "value": number if math.isfinite(number) else str(number), "text": f"{number:.2f}"}
    return {"status": "ok", "value": value, "diagnostics": [{"code": code} for code in codes]}


def main() -> None:
    for line in sys.stdin.buffer:
        message = json.loads(line)
        if "id" in message:
            reply = {"id": message["id"], **answer(message)}
        else:
            reply = {"protocol": 1, "name": "calculator", "version": "1", "features": ["diagnostics"]}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
