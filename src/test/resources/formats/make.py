"""Writes the binary samples in this folder with NumPy and SciPy. Run it here, on x86-64.

real-* hold [[1, 0, 3], [0, 5, 6]], complex-* the same times 1 - 2i.
"""
import numpy as np
import scipy.io
import scipy.sparse

real = np.array([[1, 0, 3], [0, 5, 6]])
complex_ = real * (1 - 2j) + 0

types = {f"{order}_{code}": real.astype(mark + code)
         for order, mark in (("little", "<"), ("big", ">"))
         for code in "i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8 f16".split()}
types |= {f"{order}_{code}": complex_.astype(mark + code)
          for order, mark in (("little", "<"), ("big", ">")) for code in ("c8", "c16", "c32")}
np.savez_compressed("types.npz", **types)
np.savez_compressed(
    "edges.npz", bool=real > 0, int64=np.array([2**53 + 1, -2**63]), uint64=np.array([2**64 - 1], "u8"),
    half=np.array([65504, -2.0**-24], "f2"), long=1 + np.array([2.0**-63], np.longdouble), scalar=7,
    padded=np.asfortranarray(real.reshape(1, 2, 1, 3)), cube=np.zeros((2, 2, 2)), nan=np.array([[1, 2], [np.nan, 4]]),
    objects=np.array([None, 1]), records=np.zeros(2, "f8,f8"), dates=np.zeros(2, "M8[s]"), text="abc")
np.savez("real-stored.npz", A=real, n=2, title="one array")
for version in (1, 2, 3):
    with open(f"complex-v{version}.npy", "wb") as file:
        np.lib.format.write_array(file, np.asfortranarray(complex_), (version, 0))
for kind in ("csr", "csc", "coo", "dia"):
    scipy.sparse.save_npz(f"complex-{kind}.npz", scipy.sparse.coo_array(complex_).asformat(kind))
scipy.sparse.save_npz("real-bsr.npz", scipy.sparse.bsr_array(real, blocksize=(2, 1)))
for version in ("4", "5"):
    scipy.io.savemat(f"complex-v{version}.mat", {"A": complex_, "title": "text"}, format=version)
    scipy.io.savemat(f"complex-sparse-v{version}.mat", {"A": scipy.sparse.csc_array(complex_)}, format=version)
scipy.io.savemat("real-struct.mat", {"Problem": {"id": 7, "inner": {"A": real.astype("u1")}}}, do_compression=True)
cell = np.empty(2, object)
cell[:] = [np.eye(2), real]
scipy.io.savemat("edges.mat", {
    "logical": real > 0, "sparse": scipy.sparse.csc_array(real > 0), "int64": np.array([2**53 + 1]), "c": cell,
    "single": complex_.astype("c8"), "s": np.array([(np.eye(2),), (real,)], [("A", object)])})
