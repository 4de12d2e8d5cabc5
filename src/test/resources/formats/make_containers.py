"""Writes the samples of HDF5, MAT 7.3, safetensors, Excel, stacks and sparse vectors. Run it here.

It needs NumPy, h5py and openpyxl. The MAT 7.3, Octave and safetensors files and SciPy's vectors are laid out by hand,
after those programs' files. "real" is [[1, 0, 3], [0, 5, 6]], "complex" the same times 1 - 2i, and "stack" holds
0 to 23 in NumPy's order, with the axes 2, 3 and 4.
"""
import datetime
import json

import h5py
import numpy as np
import openpyxl
import scipy.io

real = np.array([[1, 0, 3], [0, 5, 6]])
complex_ = real * (1 - 2j) + 0
stack = np.arange(24.0).reshape(2, 3, 4)

np.savez_compressed("stacks.npz", stack=stack, fortran=np.asfortranarray(stack))
scipy.io.savemat("stacks.mat", {"stack": stack}, do_compression=True)
np.savez_compressed("regression.npz", X=np.array([[0, 1], [1, 0], [2, 2], [np.nan, 1], [3, 5]]),
                    y=np.array([[4, 3, 11, 99, 22]]), s=np.ones(5), t=np.arange(4))
np.savez_compressed("vector_coo.npz", format="coo", shape=[4], data=[7, 8], coords=[[1, 3]], _is_array=True)
np.savez_compressed("vector_csr.npz", format="csr", shape=[4], data=[7, 8], indices=[1, 3], indptr=[0, 2], _is_array=True)

with h5py.File("arrays.h5", "w") as file:
    for name, code in {"big": ">f4", "half": "f2", "bytes": "u1", "long": np.longdouble}.items():
        file[name] = real.astype(code)
    file["run/complex"] = complex_
    file["run/loop"] = file["run"]
    file["bool"] = real > 0
    file["text"] = "words"
    file["outside"] = h5py.ExternalLink("arrays.h5", "/big")
    file["stack"] = stack
    file.create_dataset("chunked", data=stack, chunks=(1, 2, 3), compression="gzip", shuffle=True, fletcher32=True)
    file.create_dataset("checked", data=real.astype("f4"), shuffle=True, fletcher32=True)
    file.create_dataset("checked8", data=1.0 * real, shuffle=True, fletcher32=True)
    file.create_dataset("lzf", data=1.0 * real, compression="lzf")
    file.create_dataset("partial", (2, 3), "f8", chunks=(1, 3), fillvalue=7)[0] = 1
    file.create_dataset("unwritten", (2, 3), "f8")
    file.create_dataset("huge", (100000, 100000), "f8", chunks=(2, 3), compression="gzip")[:2, :3] = real

with h5py.File("growing.h5", "w", libver="latest") as file:
    file.create_dataset("down", data=real, chunks=(1, 1), maxshape=(None, 3))
    file.create_dataset("across", data=real, chunks=(1, 1), maxshape=(2, None))
# These two need h5py on HDF5 2.
with h5py.File("hdf5_2_gzip.h5", "w", libver="latest") as file:
    file.create_dataset("real", data=real, compression="gzip")
with h5py.File("hdf5_2_complex.h5", "w", libver="latest") as file:
    file.create_dataset("complex", data=complex_)


def matlab(parent, name, array, kind="double"):
    array = np.asarray(array).T
    if array.dtype == complex:
        array = np.rec.fromarrays([array.real, array.imag], names="real,imag")
    dataset = parent.create_dataset(name, data=array)
    dataset.attrs["MATLAB_class"] = np.bytes_(kind)
    return dataset


with h5py.File("arrays_v73.mat", "w", userblock_size=512) as file:
    matlab(file, "complex", complex_)
    matlab(file, "stack", stack)
    matlab(file, "title", [[104, 105]], "char")
    matlab(file, "empty", [0, 0]).attrs["MATLAB_empty"] = 1
    struct = file.create_group("s")
    struct.attrs["MATLAB_class"] = np.bytes_("struct")
    matlab(struct, "A", real, "int64")
    cells = [matlab(file.require_group("#refs#"), name, array).ref for name, array in (("a", np.eye(2)), ("b", 1.0 * real))]
    file.create_dataset("c", data=[cells], dtype=h5py.ref_dtype).attrs["MATLAB_class"] = np.bytes_("cell")
    sparse = file.create_group("sparse")
    sparse.attrs.update(MATLAB_class=np.bytes_("double"), MATLAB_sparse=np.uint64(2))
    sparse.update(data=[1.0, 5, 3, 6], ir=np.uint64([0, 1, 0, 1]), jc=np.uint64([0, 1, 2, 4]))
with open("arrays_v73.mat", "r+b") as file:
    file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")

with h5py.File("octave.h5", "w") as file:
    file.create_group("A").attrs["OCTAVE_NEW_FORMAT"] = 1
    file["A"].update(type=np.bytes_("matrix"), value=1.0 * real.T)

tensors = {"bf16": ("BF16", real.shape, real.astype("<f4").view("<u2")[:, 1::2]), "f16": ("F16", real.shape, real.astype("<f2")),
           "complex": ("C64", real.shape, complex_.astype("<c8")), "stack": ("F32", stack.shape, stack.astype("<f4")),
           "e4m3": ("F8_E4M3", [3], np.uint8([0x38, 0xFE, 1])), "e5m2": ("F8_E5M2", [2], np.uint8([0x3C, 0xC1]))}
header, body = {"__metadata__": {"format": "pt"}}, b""
for name, (code, shape, array) in tensors.items():
    header[name] = {"dtype": code, "shape": shape, "data_offsets": [len(body), len(body) + array.nbytes]}
    body += array.tobytes()
with open("tensors.safetensors", "wb") as file:
    text = json.dumps(header).encode()
    file.write(len(text).to_bytes(8, "little") + text + body)

book = openpyxl.Workbook()
book.active.title = "about"
book.active.append(["Nothing but words"])
sheets = {"real": [["Gain, run 7"], [], [None, "a", "b", "c"], [None, 1, 0, 3], [None, 0, 5, 6]],
          "log": [["day", "temp\n(C)", "note"], [datetime.date(2021, 1, 1), 0.1], [datetime.datetime(2021, 1, 2, 12), 0.4, 'a "b"'],
                  [datetime.date(2021, 1, 4), 0.7], ["Total", 1.2]],
          "typo": [[1, 2], [3, "4O"]], "formula": [[1, "=A1*2"]]}
for name, rows in sheets.items():
    sheet = book.create_sheet(name)
    for row in rows:
        sheet.append(row)
book.save("sheets.xlsx")
