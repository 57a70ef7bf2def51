"""Tells the build where this Python wants the package, given the prefix, libdir, bindir and any
folder that was asked for. It prints one `name=value` a line."""
import os
import site
import sys
import sysconfig


def package_folder(prefix: str) -> str:
    """One that this Python searches if the prefix has any, and else the usual one."""
    for folder in [*site.getsitepackages(), site.getusersitepackages()]:
        inside = os.path.relpath(folder, prefix)
        if inside.split(os.sep)[0] in ("lib", "lib64"):
            return inside
    return f"lib/python{sysconfig.get_python_version()}/site-packages"


def main(prefix: str, libdir: str, bindir: str, asked: str) -> None:
    folder = asked or package_folder(prefix)

    def way(start: str, end: str) -> str:
        """A folder outside the prefix is absolute, and does not move with it."""
        if os.path.isabs(start) or os.path.isabs(end):
            return os.path.join(prefix, end)
        return os.path.relpath(end, start)

    print(f"interpreter={sys.executable}\nfolder={folder}")
    print(f"package_to_libdir={way(os.path.join(folder, 'sheath'), libdir)}")
    print(f"bindir_to_folder={way(bindir, folder)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
