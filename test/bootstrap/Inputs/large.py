"""Print a program that is large in every direction."""

for number in range(20000):
    print(f"let v{number} = {number}")
name = "n" * 100000
print(f'let {name} = "{"s" * 100000}"')
print(f"write v19999, length({name})")
print(f"write upb(@1 of int[{', '.join(['0'] * 30000)}])")
print(f"write {' + '.join(['v1'] * 5000)}")
print("write", *(f"if v4999 = {number} then {number} else\n" for number in range(5000)), "-1")
