"""Rewrites a module's syntax tree, so that its arithmetic goes through a ``Tracer``."""

import ast
from collections.abc import Callable
from typing import Any

from xl_ntc.core.steps.tracer import Tracer

TRACER = "__tracer__"

_SIGNS = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.FloorDiv: "//",
    ast.Pow: "^",
    ast.MatMult: "@",
}
# No number comes out of these, and a pattern or an annotation must stay as it is written.
_LEFT_ALONE = (ast.JoinedStr, ast.Raise, ast.pattern, ast.arg, ast.Assert, ast.Global, ast.Nonlocal)
_UNTRACED_CALLS = frozenset(
    {"super", "isinstance", "len", "range", "zip", "enumerate", "tuple", "list", "dict", "str", "any", "all"}
)
_RECORDING = frozenset({"working", "Working", "check", "checklist"})


def _hook(name: str, like: ast.AST, *arguments: ast.expr | str) -> ast.Call:
    place = {key: getattr(like, key) for key in ("lineno", "col_offset", "end_lineno", "end_col_offset")}
    values = [ast.Constant(each, **place) if isinstance(each, str) else each for each in arguments]
    function = ast.Attribute(ast.Name(TRACER, ast.Load(), **place), name, ast.Load(), **place)
    return ast.Call(function, values, [], **place)


class Rewriter(ast.NodeTransformer):
    """``redirect`` gives the module from which the traced copy takes a name that it imports."""

    def __init__(self, tracer: Tracer, redirect: Callable[[str, str], str]) -> None:
        self.tracer, self.redirect = tracer, redirect
        self.scope: list[str] = []
        self.depth = 0  # of traced functions

    def visit(self, node: ast.AST) -> Any:
        return node if isinstance(node, _LEFT_ALONE) else super().visit(node)

    def visit_ImportFrom(self, node: ast.ImportFrom) -> list[ast.ImportFrom]:
        return [
            ast.copy_location(ast.ImportFrom(self.redirect(node.module or "", name.name), [name], 0), node)
            for name in node.names
        ]

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.ClassDef:
        self.scope.append(node.name)
        node.body = self._block(node.body)
        self.scope.pop()
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.FunctionDef:
        if self._is_numerical(node):
            for inner in ast.walk(node):
                if isinstance(inner, ast.ImportFrom):
                    inner.module = self.redirect(inner.module or "", inner.names[0].name)
            node.decorator_list = _without_caches(node)
            return node
        self.scope.append(node.name)
        self.depth += 1
        node.args = self.visit(node.args)
        node.decorator_list = _without_caches(node)
        start = int(ast.get_docstring(node, clean=False) is not None)
        names = [each.arg for each in (*node.args.args, *node.args.kwonlyargs) if each.arg != "self"]
        node.body[start:] = [*(self._renaming(name, node) for name in names), *self._block(node.body[start:])]
        self.depth -= 1
        self.scope.pop()
        return node

    def _is_numerical(self, node: ast.FunctionDef) -> bool:
        glossary, place = self.tracer.glossary, self.tracer.place
        is_method = ".".join([place, *self.scope, node.name]) in glossary.methods
        is_in_solver = any(f"{place}.".startswith(f"{each}.") for each in glossary.numerical)
        return (is_method or (is_in_solver and not self.depth)) and not any(
            isinstance(each, ast.Name) and each.id in _RECORDING for each in ast.walk(node)
        )

    def _block(self, statements: list[ast.stmt]) -> list[ast.stmt]:
        module = ast.Module(statements, [])
        self.generic_visit(module)
        return module.body

    def _variable(self, value: ast.expr, name: str) -> ast.expr:
        return _hook("variable", value, value, name, ".".join([*self.scope, name]))

    def _renaming(self, name: str, like: ast.AST) -> ast.stmt:
        value = self._variable(ast.copy_location(ast.Name(name, ast.Load()), like), name)
        target = ast.copy_location(ast.Name(name, ast.Store()), like)
        return ast.copy_location(ast.Assign([target], value), like)

    def visit_Assign(self, node: ast.Assign) -> list[ast.stmt]:
        self.generic_visit(node)
        target = node.targets[0]
        if isinstance(target, ast.Name):
            node.value = self._variable(node.value, target.id)
            return [node]
        return [node, *self._renamings(target)]

    def _renamings(self, target: ast.expr) -> list[ast.stmt]:
        names = (each for each in ast.walk(target) if isinstance(each, ast.Name))
        return [self._renaming(each.id, each) for each in names if isinstance(each.ctx, ast.Store)]

    def visit_For(self, node: ast.For) -> ast.For:
        self.generic_visit(node)
        node.body[:0] = self._renamings(node.target)
        return node

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AnnAssign:
        if node.value:
            node.value = self.visit(node.value)
            if node.value and isinstance(node.target, ast.Name):
                node.value = self._variable(node.value, node.target.id)
        return node

    def visit_NamedExpr(self, node: ast.NamedExpr) -> ast.NamedExpr:
        node.value = self._variable(self.visit(node.value), node.target.id)
        return node

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.stmt:
        node.value = self.visit(node.value)
        if isinstance(node.target, ast.Subscript) and type(node.op) in _SIGNS:
            owner, key = node.target.value, node.target.slice
            if not any(isinstance(each, ast.Slice) for each in ast.walk(key)):
                call = _hook("augment_item", node, _SIGNS[type(node.op)], owner, key, node.value)
                return ast.copy_location(ast.Expr(call), node)
        if not isinstance(node.target, ast.Name) or type(node.op) not in _SIGNS:
            return node
        before = ast.copy_location(ast.Name(node.target.id, ast.Load()), node)
        value = _hook("augmented", node, _SIGNS[type(node.op)], before, node.value)
        return ast.copy_location(ast.Assign([node.target], self._variable(value, node.target.id)), node)

    def visit_Subscript(self, node: ast.Subscript) -> ast.Subscript:
        if not (isinstance(node.value, ast.Name) and node.value.id in ("Annotated", "Literal")):
            self.generic_visit(node)
        return node

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        return _hook("literal", node, node) if type(node.value) is float else node

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        self.generic_visit(node)
        sign = _SIGNS.get(type(node.op))
        return _hook("binary", node, sign, node.left, node.right) if sign else node

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.expr:
        self.generic_visit(node)
        return _hook("negative", node, node.operand) if isinstance(node.op, ast.USub) else node

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        self.generic_visit(node)
        return _hook("attribute", node, node.value, node.attr) if isinstance(node.ctx, ast.Load) else node

    def visit_Call(self, node: ast.Call) -> ast.expr:
        function = node.func
        if isinstance(function, ast.Attribute):
            function.value = self.visit(function.value)
        else:
            function = self.visit(function)
        node.args = [self.visit(each) for each in node.args]
        node.keywords = [self.visit(each) for each in node.keywords]
        if isinstance(function, ast.Name) and function.id in _UNTRACED_CALLS:
            return node
        call = _hook("call", node, function, *node.args)
        call.keywords = node.keywords
        return call


def _without_caches(node: ast.FunctionDef) -> list[ast.expr]:
    """A cached result would bring along the traces of an earlier call's arguments."""
    if not node.args.args:
        return node.decorator_list
    return [
        each
        for each in node.decorator_list
        if ast.unparse(each).partition("(")[0] not in ("cache", "lru_cache")
    ]
