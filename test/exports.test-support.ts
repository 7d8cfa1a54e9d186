import { basename, join } from 'node:path';
import {
  API,
  ModifierFlags,
  SignatureKind,
  SymbolFlags,
  TypeFlags,
  TypeFormatFlags,
} from 'typescript/sync';
import { ROOT } from '../scripts/published-packages.mjs';

const IN_FULL = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const HIDDEN = ModifierFlags.Private | ModifierFlags.Protected;

/** The folder name of the package that declares a symbol; undefined for a library's. */
function homeOf(symbol) {
  const path = symbol.declarations[0]?.path ?? '';
  if (path.includes('/node_modules/')) return undefined;
  return /.*\/(?:packages|apps)\/([^/]+)\/src\//.exec(path)?.[1];
}

/** Asks the compiler what entry points export, with signatures and public members. */
export function openApiReader(sources) {
  const api = new API({ cwd: ROOT });
  const { options } = api.parseConfigFile(join(ROOT, 'tsconfig.json'));
  const program = api.createProgram(sources, options);
  const { checker } = program.getProject();

  // An inferred type may be printed with the path of its file, which is no part of the API.
  const tidy = (text) =>
    text.replaceAll(/import\("[^"]*"[^)]*\)(\.?)/g, (_, dot) => (dot ? '' : 'module'));
  const print = (type, flags = 0) => tidy(checker.typeToString(type, undefined, IN_FULL | flags));

  function isPublic(member) {
    if (/^(#|__#|prototype$)/.test(member.name)) return false;
    if (member.declarations.length > 0 && !homeOf(member)) return false;
    return !(member.valueDeclaration?.resolve()?.modifierFlags & HIDDEN);
  }

  function members(type, prefix = '') {
    const lines = checker
      .getPropertiesOfType(type)
      .filter(isPublic)
      .map((member) => {
        const readonly = checker.isReadonlySymbol(member) ? 'readonly ' : '';
        const optional = member.flags & SymbolFlags.Optional ? '?' : '';
        const name = checker.symbolToString(member);
        return `  ${prefix}${readonly}${name}${optional}: ${print(checker.getTypeOfSymbol(member))}`;
      });
    const signatures = [SignatureKind.Construct, SignatureKind.Call]
      .flatMap((kind) => checker.getSignaturesOfType(type, kind))
      .filter((signature) => !(signature.declaration?.resolve()?.modifierFlags & HIDDEN))
      .map((signature) => `  ${tidy(checker.signatureToString(signature, undefined, IN_FULL))}`);
    return [...signatures, ...lines.sort()];
  }

  function* describe(name, symbol, isValue) {
    if (symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface)) {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const isClass = isValue && symbol.flags & SymbolFlags.Class;
      const bases = checker.getBaseTypes(type).map((base) => ` extends ${print(base)}`);
      yield `${isClass ? 'class' : 'interface'} ${print(type).replace(symbol.name, name)}${bases}`;
      if (isClass) yield* members(checker.getTypeOfSymbol(symbol), 'static ');
      yield* members(type);
    } else if (symbol.flags & SymbolFlags.TypeAlias) {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      yield `type ${name} = ${print(type, TypeFormatFlags.InTypeAlias)}`;
      if (type.flags & TypeFlags.Intersection) yield* members(type);
    }
    if (!isValue || symbol.flags & SymbolFlags.Class) return;
    const type = checker.getTypeOfSymbol(symbol);
    if (symbol.flags & SymbolFlags.Function) yield* [`function ${name}`, ...members(type)];
    else yield `const ${name}: ${print(type)}`;
  }

  return {
    /** `values` are the names that the entry point has at run time. */
    report(folder, source, values) {
      const lines = checker
        .getExportsOfModule(checker.getSymbolOfSourceFile(source))
        .toSorted((a, b) => (a.name < b.name ? -1 : 1))
        .flatMap((exported) => {
          const { name, flags } = exported;
          const symbol = flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
          const home = homeOf(symbol);
          const isValue = values.includes(name);
          if (!home || home === basename(folder)) return [...describe(name, symbol, isValue)];
          return `${isValue ? 'value' : 'type'} ${name} from @wellhead/${home}`;
        });
      return `${lines.join('\n')}\n`;
    },
    close: () => api.close(),
  };
}
